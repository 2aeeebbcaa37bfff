export const CANDIDATE_WORDS = {
  candidates: 'Candidates',
  nextCandidates: 'Next candidates',
  previousCandidates: 'Previous candidates',
};

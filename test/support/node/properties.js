// fast-check, with the same inputs in every run. `SEED=7 npm test -- node` tries others.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

export { fc };

import { css } from 'lit';

export const smallScreenStyles = css`
  @media screen and (width < 36rem) {
    h2 {
      flex: 1 1 80%;
      min-width: 0;
    }
    .top .search,
    select {
      order: 1;
    }
    .top .search {
      flex: 1 1 8rem;
    }
    .top select {
      max-width: 50%;
    }
    /* The editor's board comes after the list, and into sight while its caps are needed. */
    dialog .editor key-board {
      order: 1;
      margin-top: 0.5rem;
    }
    dialog .editor :is(key-board, .list) {
      flex: none;
    }
    dialog .editor .list {
      overflow: visible;
    }
    dialog .needs-board {
      scroll-padding-bottom: 50vw;
    }
    dialog .needs-board key-board {
      position: sticky;
      bottom: 0;
      background: var(--_face);
    }
  }

  /* A phone on its side has the board beside the list. */
  @media screen and (width >= 36rem) and (height < 32rem) {
    dialog .body {
      flex-direction: row;
      gap: 0.6rem;
    }
    dialog .body > * {
      flex: 1;
      min-width: 0;
      min-height: 0;
      overflow: auto;
    }
  }

  @media screen and ((width < 36rem) or (height < 32rem)) {
    .panel {
      gap: 0.4rem;
      padding: 0.6rem;
    }
    .editor-bar:not(.busy) {
      min-height: 0;
      padding: 0.3rem 0.2rem 0;
      border-top: 1px solid var(--_edge);
      border-radius: 0;
    }
    .board-hint {
      display: none;
    }
    .tools {
      gap: 0.3rem;
      font-size: 0.8125rem;
    }
    .tools button {
      padding: 0 0.35rem;
    }
  }
`;

// The open case, kept in the browser so that a reload loses nothing. Each tab has its own; a new tab takes the latest.

const KEY = "lrfd-workbench";
const MOST_UNDO = 50;

function recall() {
  for (const storage of ["sessionStorage", "localStorage"]) {
    try {
      const kept = JSON.parse(window[storage].getItem(KEY));
      if (kept) return kept;
    } catch {
      // Storage is switched off, or holds something else.
    }
  }
  return {};
}

export const store = {
  file: null, // {name, style, saved}: what Save writes to, and the text that it last wrote
  base: "", // the case's text before `edits`
  edits: [],
  text: "", // and after them, as the server last answered
  comparedWith: "", // the jurisdiction before the last switch
  history: [],
  ...recall(),
};

// False if the browser would not keep it.
export function keep() {
  for (const history of [store.history, []]) {
    try {
      for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify({ ...store, history }));
      return true;
    } catch {
      // Past the quota: try again without the history.
    }
  }
  return false;
}

export function remember() {
  if (store.file && store.history.at(-1)?.text !== store.text) {
    store.history = [...store.history, { text: store.text, file: store.file }].slice(-MOST_UNDO);
  }
}

export function replaceText(text, file = store.file) {
  Object.assign(store, { base: text, text, edits: [], file });
}

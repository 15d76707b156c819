// Long searches, each in a worker of its own. src/browser/search.rs calls startSearch.

/** @type {WebAssembly.Module} */
let program;

/**
 * The text of this function is the worker's script.
 * @param {MessageEvent<{module: WebAssembly.Module, request: string}>} message
 */
function work({ data: { module, request } }) {
  wasm_bindgen.initSync({ module });
  wasm_bindgen.Search.work(request);
}

const workerScript = URL.createObjectURL(
  new Blob([element("bindings").textContent, `;onmessage = ${work}`], { type: "text/javascript" }),
);

/** @param {wasm_bindgen.Search} search */
function startSearch(search) {
  const runHere = () => setTimeout(() => act(() => search.runHere()));
  try {
    const worker = new Worker(workerScript);
    worker.onmessage = ({ data }) => act(() => search.hear(data) || worker.terminate());
    worker.onerror = runHere;
    worker.postMessage({ module: program, request: search.request() });
  } catch {
    runHere();
  }
}

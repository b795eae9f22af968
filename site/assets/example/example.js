(() => {
  const widget = /** @type {CrewflowWidgetElement} */ (document.getElementById("driven"));
  const algorithm = /** @type {HTMLSelectElement} */ (document.getElementById("algorithm"));
  const outcome = /** @type {HTMLOutputElement} */ (document.getElementById("outcome"));

  /** @param {number} amount */
  const money = (amount) => amount.toLocaleString(undefined, { minimumFractionDigits: 2 });

  widget.addEventListener("progress", ({ detail }) => (outcome.value = `Best so far: ${money(detail.profit)}`));
  widget.addEventListener("result", ({ detail }) => (outcome.value = `Profit ${money(detail.profit)} in ${detail.duration} days`));

  document.getElementById("run")?.addEventListener("click", () => {
    const options = /** @type {CrewflowOptions} */ ({ algorithm: algorithm.value, time: 2 });
    widget.optimize(options).catch((error) => (outcome.value = error.message));
  });
  document.getElementById("halt")?.addEventListener("click", () => widget.stop());

  // The snippets can then be copied as they stand.
  for (const part of document.querySelectorAll(".site")) part.textContent = new URL(".", location.href).href;
})();

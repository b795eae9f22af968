// Hands files to the user: as a download, and through the share sheet where the browser takes them there.
var crewflowDownload = (() => {
  "use strict";

  /** The latest file that can be shared. @type {File | undefined} */
  let offered;

  /** @param {File} file */
  function save(file) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = file.name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** @param {File} file @param {() => void} refused */
  function share(file, refused) {
    navigator.share({ files: [file] }).catch((error) => error.name === "AbortError" || refused());
  }

  document.addEventListener("crewflow:share-file", () => {
    const file = offered;
    if (file) share(file, () => save(file));
  });

  /** @param {string} name @param {string} type @param {Uint8Array<ArrayBuffer>} data */
  return (name, type, data) => {
    // The share sheet knows a type only without its parameters.
    const file = new File([data], name, { type: type.split(";")[0] });
    if (!navigator.canShare?.({ files: [file] })) return save(file);
    offered = file;
    // A Home Screen app on an iPad cannot rely on a download. Its sheet opens only soon after a tap, which a slow export outlasts.
    if (Reflect.get(navigator, "standalone")) return share(file, () => crewflowPage.signal("file-waits", name));
    save(file);
    queueMicrotask(() => crewflowPage.signal("file-saved", name)); // Go is still inside this call
  };
})();

// What the widget says outside its frame.
const words = {
  title: "Crewflow schedule optimiser",
  retry: "Try again",
  removed: "The widget was removed from the page.",
  reloaded: "Crewflow was reloaded.",
  /** @param {string} address */
  noFrame: (address) => `Crewflow could not be loaded from ${address}.`,
  /** @type {(src: string, cause: string) => string} */
  noProject: (src, cause) => `${src}: ${cause}`,
  unreachable: "it could not be fetched. Check the address; a file on another site needs CORS headers",
  /** @param {number} status */
  answered: (status) => `the server answered ${status}`,
  webPage: "it is a web page, not a project file. Check the address",
  tooLarge: `the file is larger than the limit of ${maxFileBytes >> 20} MB`,
  notAProject: "load() takes a project as an object, JSON text, a Blob or bytes",
};

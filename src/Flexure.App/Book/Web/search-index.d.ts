/** Every section of the book, written by `flexure book` into search-index.js. */
declare const bookIndex: { address: string; lesson: string; heading: string; text: string }[];

// From the files and folders that the browser hands over, to what a request can hold.

/** @typedef {{name: string, file: File}} NamedFile The name has its folders. */

const headBytes = 4096;

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<NamedFile[]>}
 */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const found = [];
  // A reader gives only some of the entries at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const each of entries) if (!each.name.startsWith(".")) found.push(...(await filesIn(each)));
  }
}

/** @param {Iterable<File>} files */
export const named = (files) => Array.from(files, (file) => ({ name: file.webkitRelativePath || file.name, file }));

/** @param {DataTransfer} transfer It can be read only during its event, so nothing is awaited first. */
export async function droppedFiles(transfer) {
  const items = Array.from(transfer.items).filter((item) => item.kind === "file");
  const found = items.map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : named(file ? [file] : []);
  });
  return (await Promise.all(found)).flat();
}

/**
 * Of a photo or a film, the engine needs only the start in order to say what it is.
 * @param {File} file
 */
export async function neededPart(file) {
  if (!/^(image|video)\//.test(file.type)) return file;
  const head = file.slice(0, headBytes);
  return new Uint8Array(await head.arrayBuffer()).includes(0) ? head : file;
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
export const inBase64 = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([blob]));
  });

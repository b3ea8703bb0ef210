import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./targets.js";

/** The licences of the packages that these bundled files belong to, which must travel with the bundle. */
export function licenceNotices(bundledFiles: string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)].sort().map(noticeOf).join("\n\n");
}

function noticeOf(folder: string): string {
  const read = (file: string): string => fs.readFileSync(path.resolve(ROOT, folder, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
  const texts = fs
    .readdirSync(path.resolve(ROOT, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
    .map((entry) => read(entry.name).trim());
  return [`==== ${name} ${version} (${license})`, ...texts].join("\n\n");
}

import fs from "node:fs";
import path from "node:path";
import packaged from "@sparticuz/chromium";
import { chromium } from "playwright-core";

function chromiumOnPath() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return ["chromium", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** The Chromium that CHROMIUM_PATH names, or one on the PATH, or else the Linux build that npm installed. */
export async function launchChromium() {
  const executablePath = process.env.CHROMIUM_PATH ?? chromiumOnPath() ?? (await packaged.executablePath());
  // Not the package's own flags, which switch off the web security that the pages must work under.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--font-render-hinting=none"] });
}

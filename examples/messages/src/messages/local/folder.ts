import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Creates the local servers' folder, with samples. Of several workers that start together, one wins the rename. */
export async function createFolder(folder: string): Promise<void> {
  if (existsSync(join(folder, "ftp"))) return;
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  await cp(new URL("samples", import.meta.url), draft, { recursive: true });
  for (const empty of ["smtp", "ftp/archive"]) await mkdir(join(draft, empty), { recursive: true });
  try {
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true });
    if (!existsSync(join(folder, "ftp"))) throw error;
  }
}

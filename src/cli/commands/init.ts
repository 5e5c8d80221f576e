import type { Command } from "../command.js";

export const initCommand: Command = {
  usage: "init <folder>",
  description: "Start a project, with a login form and a test",
  options: {},
  async run([folder = "."]) {
    const { init } = await import("../../scaffold/init.js");
    init(folder);
    console.log(`Wrote ${folder}. Next:\n\n  cd ${folder}\n  npm install\n  npm test\n  npm run dev`);
    return 0;
  },
};

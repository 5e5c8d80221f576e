import { capture, wrap } from "../behaviour.js";
import { defineTag } from "../tag.js";
import { type Parameter, parameterList } from "./dispatching.js";

type Pairs = readonly (readonly [name: string, html: string | null])[];

const HTML = { type: "html" } as const;
const CLASS_ID = "clsid:8AD9C840-044E-11D1-B3E9-00805F499D93";

export const plugin = defineTag({
  name: "plugin",
  description: "Writes the markup for a Java applet.",
  attributes: {
    type: { type: "html", required: true, oneOf: ["applet", "bean"] },
    code: { type: "html", required: true },
    codebase: HTML,
    archive: HTML,
    jreversion: HTML,
    name: HTML,
    width: HTML,
    height: HTML,
    hspace: HTML,
    vspace: HTML,
    align: HTML,
    nspluginurl: { type: "html", default: "http://java.sun.com/products/plugin/" },
    iepluginurl: {
      type: "html",
      default: "http://java.sun.com/products/plugin/1.2.2/jinstall-1_2_2-win.cab#Version=1,2,2,0",
    },
  },
  prepare: (_use) =>
    capture({
      provides: parameterList,
      open: (): Parameter[] => [],
      close(_page, values, body, parameters) {
        const { name, width, height, hspace, vspace, align, code, codebase, archive, jreversion } = values;
        const layout = Object.entries({ name, width, height, hspace, vspace, align });
        const java = Object.entries({ java_code: code, java_codebase: codebase, java_archive: archive });
        const type = `application/x-java-${values.type}${jreversion === null ? "" : `;version=${jreversion}`}`;
        const own = parameters.map(
          ([key, value]) => [key.html.replace(/^(object|type)$/i, "java_$1"), value.html] as const,
        );
        const lines = [
          `<object${attributeList([["classid", CLASS_ID], ...layout, ["codebase", values.iepluginurl]])}>`,
          ...parameterElements([...java, ["type", type], ...own]),
          "<comment>",
          `<EMBED${attributeList([["type", type], ...layout, ["pluginspage", values.nspluginurl], ...java, ...own])}/>`,
          ...(body.trim() === "" ? [] : ["<noembed>", body.trim(), "</noembed>"]),
          "</comment>",
          "</object>",
        ];
        return `${lines.join("\n")}\n`;
      },
    }),
});

export const params = defineTag({
  name: "params",
  description: "In jsp:plugin, holds the applet's jsp:param tags.",
  attributes: {},
  prepare: () => wrap({}),
});

export const fallback = defineTag({
  name: "fallback",
  description: "In jsp:plugin, holds what a browser without applets shows.",
  attributes: {},
  prepare: () => wrap({}),
});

function attributeList(pairs: Pairs): string {
  return pairs.map(([name, html]) => (html === null ? "" : ` ${name}="${html}"`)).join("");
}

function parameterElements(pairs: Pairs): string[] {
  return pairs.flatMap(([name, html]) => (html === null ? [] : `<param name="${name}" value="${html}">`));
}

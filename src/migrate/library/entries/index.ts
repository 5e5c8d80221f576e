import { collections } from "./collections.js";
import { commons } from "./commons.js";
import { commonsLang } from "./commons-lang.js";
import { concurrency } from "./concurrency.js";
import { dates } from "./dates.js";
import { exceptions } from "./exceptions.js";
import { functions } from "./functions.js";
import { javaIo } from "./java-io.js";
import { javaLang } from "./java-lang.js";
import { javaText } from "./java-text.js";
import { javaTime } from "./java-time.js";
import { javaUtil } from "./java-util.js";
import { jdbc } from "./jdbc.js";
import { jsp } from "./jsp.js";
import { logging } from "./logging.js";
import { maps } from "./maps.js";
import { numbers } from "./numbers.js";
import { security } from "./security.js";
import { servlet } from "./servlet.js";
import { spring } from "./spring.js";
import { streams } from "./streams.js";
import { strings } from "./strings.js";
import { strutsActions } from "./struts-actions.js";
import { strutsConfig } from "./struts-config.js";
import { strutsForms } from "./struts-forms.js";
import { strutsTags } from "./struts-tags.js";
import { strutsUtilities } from "./struts-utilities.js";
import { tiles } from "./tiles.js";
import { validator } from "./validator.js";

const jdk = [
  javaLang,
  strings,
  numbers,
  exceptions,
  collections,
  maps,
  functions,
  streams,
  javaUtil,
  dates,
  javaTime,
  javaText,
  javaIo,
  security,
  concurrency,
  jdbc,
];
const web = [servlet, jsp, strutsActions, strutsConfig, strutsForms, strutsUtilities, strutsTags, tiles, validator];
const libraries = [logging, commonsLang, commons, spring];

export const entries: readonly string[] = [...jdk, ...web, ...libraries];

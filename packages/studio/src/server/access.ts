// Who the studio answers: its own page, and no other site that the same browser has open.
import type { MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import { FOLDER_HEADER } from "../protocol.ts";

/** A site that points its own name at this machine sends that name. Any port will do, since a tunnel may change it. */
const OWN_HOST = /^(?:localhost|127\.0\.0\.1)(?::\d+)?$/;

/** Refuses a request by another name or from another site. A link from elsewhere may still lead to the page. */
export const ownPageOnly: MiddlewareHandler = ({ req }, next) => {
  const { host = "", origin = `http://${host}`, "sec-fetch-site": site = "none" } = req.header();
  const isVisit = req.method === "GET" && req.path === "/" && req.header("sec-fetch-dest") === "document";
  if (!OWN_HOST.test(host) || origin !== `http://${host}` || !(isVisit || site === "same-origin" || site === "none"))
    throw new HTTPException(403, { message: "The studio answers only its own page." });
  return next();
};

/** Refuses a call that does not name this folder. Another site can neither read that name nor send the header. */
export function ownFolderOnly(id: string): MiddlewareHandler {
  return ({ req }, next) => {
    if (req.header(FOLDER_HEADER) === id) return next();
    throw new HTTPException(403, { message: "This page was opened for another folder. Reload it." });
  };
}

/** The page can load nothing from elsewhere, send nothing there, and be put in no frame. */
export const pageHeaders: MiddlewareHandler = secureHeaders({
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: ["'self'"],
    mediaSrc: ["blob:"],
    imgSrc: ["data:"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
});

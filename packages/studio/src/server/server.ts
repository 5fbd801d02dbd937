import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { SyntagmError } from "@syntagm/utterance";
import { layoutOf, prepareFolder } from "../folder/layout.ts";
import { lockFolder } from "../folder/lock.ts";
import { routesOf } from "./routes.ts";
import { Studio } from "./studio.ts";

/** A browser keeps takes by the page's address, so those that never reached a folder are found only on this port. */
const USUAL_PORT = 5183;

/** How to start a studio. */
export interface StudioOptions {
  /** Without it, the page asks. */
  readonly language?: string | undefined;
  /** 0 for any free one. The default is the usual port, or any other if that is taken. */
  readonly port?: number | undefined;
}

/** A studio that is running. */
export interface RunningStudio {
  readonly url: string;
  /** Its full path. */
  readonly folder: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port !== undefined) throw new SyntagmError(`port ${port} is in use: give another with --port`);
    await listen(server, 0);
  }
}

/** Opens a folder, which is made if need be, and serves its page to this machine alone. */
export async function startStudio(folder: string, { language, port }: StudioOptions = {}): Promise<RunningStudio> {
  const layout = layoutOf(folder);
  await prepareFolder(layout);
  const release = lockFolder(layout);
  try {
    const studio = await Studio.open(layout, language);
    const server = createServer(getRequestListener(routesOf(studio).fetch));
    await listen(server, port);
    return {
      url: `http://localhost:${(server.address() as AddressInfo).port}/`,
      folder: layout.root,
      async close() {
        server.close();
        server.closeAllConnections();
        await studio.stopBuild();
        release();
      },
    };
  } catch (error) {
    release();
    throw error;
  }
}

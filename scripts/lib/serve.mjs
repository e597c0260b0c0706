import { serve } from "./static-server.mjs";

const { url } = await serve("dist", { port: Number(process.env.PORT ?? 8080) }).catch(() => serve("dist"));
console.log(`seqstep is at ${url} (Ctrl+C stops it)`);

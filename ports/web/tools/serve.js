// serve.js FOLDER PORT
import { serve } from "./server.js";

const [folder, port] = process.argv.slice(2);
try {
    console.log(`Serving ${(await serve(folder, Number(port))).address} until Ctrl-C`);
} catch (error) {
    console.error(`Cannot serve on port ${port}, so give another after --serve. ${error}`);
    process.exitCode = 1;
}

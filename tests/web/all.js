// Runs every test of the page, in one process and so in one browser.
import "./page.test.js";
import "./browsers.test.js";
import "./files.test.js";
import "./work.test.js";

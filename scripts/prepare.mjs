// npm runs this to install from a git URL. Our own pnpm install runs it too, and must not start another.
import { setUp } from "./workspace.mjs";

const isUnderPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");
if (!isUnderPnpm && !process.env.GEOFERRY_SETTING_UP) setUp("@geoferry/cli");

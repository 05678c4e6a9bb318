import fc from "fast-check";

// Property tests give the same verdict on every run; SEED explores other values.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220) });

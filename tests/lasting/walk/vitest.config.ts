import { defineConfig } from "vitest/config";
import whole from "../../../vitest.config.ts";

export default defineConfig({ test: { ...whole.test, include: ["tests/lasting/walk/long.walk.ts"] } });

import js from "@eslint/js";
import ts from "typescript-eslint";

// TypeScriptToLua calls a function-valued member with ":" unless told otherwise, which shifts its arguments.
const receiver = "Declare `this: void`, or the real receiver, so that the call compiles to the right Lua.";

export default ts.config(
  { ignores: ["lua", "**/generated", "typescript"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["src/**/*.ts", "modules/**/*.ts", "types/**/*.ts"],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      // 0 and "" are true in Lua.
      "@typescript-eslint/strict-boolean-expressions": [
        "error",
        { allowString: false, allowNumber: false, allowNullableBoolean: true },
      ],
      "@typescript-eslint/no-unsafe-argument": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-call": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
      "max-lines-per-function": ["error", { max: 55, skipComments: true, skipBlankLines: true }],
      "@typescript-eslint/no-namespace": "off",
      "no-restricted-globals": [
        "error",
        { name: "load", message: "This is Lua's; import the one that loads a plugin." },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "TSTypeQuery > TSImportType", message: "Use `import defer * as name from ...`." },
        { selector: 'TSMethodSignature:not([params.0.name="this"])', message: receiver },
        {
          selector: 'TSPropertySignature > TSTypeAnnotation > TSFunctionType:not([params.0.name="this"])',
          message: receiver,
        },
      ],
    },
  },
);

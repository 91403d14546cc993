export default [
  { tool: "prettier", files: { ".prettierrc": "semi: false\n" }, mode: "free" },
  { tool: "prettier", files: { ".prettierrc": '{ "plugins": ["./x.js"] }' }, mode: "safe" },
];

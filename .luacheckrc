std = "luajit"
globals = { "vim", "Ice" }
max_line_length = 120
exclude_files = { "lua/**", "node_modules/**", "types/**", "tests/servers/node_modules/**" }

name: Something is wrong
description: Floe fails, or does not do what the manual says.
body:
  - type: markdown
    attributes:
      value: If a project got its code run without trust, or a secret left the machine, report it privately under Security.
  - type: textarea
    id: steps
    attributes:
      label: What did you do, and what happened?
      description: The keys or commands, what you expected, and what you saw.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The output of `floe report`
      description: Run `bin/floe report` in Floe's folder, and read it before you paste it. If it fails, paste its error and `nvim --version`.
      render: text
    validations:
      required: true
  - type: dropdown
    id: clean
    attributes:
      label: Does it happen without your own config?
      description: The report has the command for that.
      options: ["Yes", "No", "I have not tried"]
    validations:
      required: true

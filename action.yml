name: lxspec
description: Check an Lx compiler against the specification, with a job summary and annotations
branding: { icon: check-circle, color: blue }

inputs:
  lx:
    description: A build of lx. With `target`, the executable that the target file runs.
  target:
    description: A target file, which says how to run any implementation.
  baseline:
    description: A file of known failures. Only a change from them fails the step.
  args:
    description: More options for `lxspec gate`. Quotes group words, and nothing is expanded.
  report:
    description: The folder for index.html, junit.xml and results.json.
    default: lxspec-report
  gate:
    description: With `false`, the action only installs lxspec and lxref for the later steps.
    default: "true"
  version:
    description: The release to fetch. By default it is the version of the action itself.
  sha256:
    description: The checksum that the archive must have. By default it is the one in the release's SHA256SUMS.
  releases-url:
    description: A URL that has a folder vVERSION for each release. By default, the releases of the action's repository.

runs:
  using: composite
  steps:
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/tools/release/action"
      env:
        # In a composite action, this context is set under `env` and empty under `run`.
        ACTION_REPOSITORY: ${{ github.action_repository }}
        INPUT_LX: ${{ inputs.lx }}
        INPUT_TARGET: ${{ inputs.target }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_REPORT: ${{ inputs.report }}
        INPUT_GATE: ${{ inputs.gate }}
        INPUT_VERSION: ${{ inputs.version }}
        INPUT_SHA256: ${{ inputs.sha256 }}
        INPUT_RELEASES_URL: ${{ inputs.releases-url }}

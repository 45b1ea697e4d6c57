packages:
  - packages/*
  - presets/*
  - examples/*
  - bench

# npm cannot read `workspace:*` when it installs this repository from a git URL. So the manifests
# hold plain ranges, and these two settings link them.
linkWorkspacePackages: true
overrides:
  '@configurator/cli': workspace:*
  '@configurator/core': workspace:*
  '@configurator/eslint': workspace:*
  '@configurator/flow': workspace:*
  '@configurator/locate': workspace:*
  '@configurator/oxfmt': workspace:*
  '@configurator/oxlint': workspace:*
  '@configurator/preset-oxc': workspace:*
  '@configurator/preset-react': workspace:*
  '@configurator/preset-standard': workspace:*
  '@configurator/preset-typescript': workspace:*
  '@configurator/prettier': workspace:*
  '@configurator/server': workspace:*
  '@configurator/stylelint': workspace:*
  '@configurator/typescript': workspace:*
  # The presets bundle these plugins, adapted to ESLint 10, so users never meet their peer ranges.
  eslint-plugin-ft-flow>eslint:peer: ^10.0.0
  eslint-plugin-import>eslint:peer: ^10.0.0
  eslint-plugin-jsx-a11y>eslint:peer: ^10.0.0
  eslint-plugin-react>eslint:peer: ^10.0.0

verifyDepsBeforeRun: false
allowBuilds:
  core-js: false
  esbuild: true
  pnpm: true
  unrs-resolver: false

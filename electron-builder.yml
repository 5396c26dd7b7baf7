# `npm run dist` reads this. See docs/internals/packaging.md.
appId: app.outcry.terminal
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: build
publish: null
extraMetadata:
  desktopName: outcry.desktop

files:
  - out/main/{desktop,worker,chunk-*}.js
  - out/preload
  - out/renderer
  - examples
  - build/icon.png
  - LICENSE
  # Electron is its own Node, so the spare one is only for the command line.
  - '!**/node_modules/{node,node-bin-*,node-darwin-*,node-linux-*,node-win-*}{,/**}'
  - '!**/node_modules/better-sqlite3/{deps,src}{,/**}'
  - '!**/node_modules/better-sqlite3/prebuilds/linuxmusl-*'
  # piscina loads this only to lower a thread's priority, which Outcry never asks for.
  - '!**/node_modules/@napi-rs/nice-*{,/**}'
  - '!**/*.map'

# The system cannot load a library from an archive. Scripts stay inside, where their integrity is checked.
asar:
  smartUnpack: false
asarUnpack: '**/node_modules/better-sqlite3/prebuilds/*.node'
# better-sqlite3 comes with a Node-API binary for each system, which Electron loads as it is.
npmRebuild: false
allowMissingDependencies: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Changing a fuse breaks the signature, and Apple silicon runs nothing unsigned.
  resetAdHocDarwinSignature: true

win:
  target:
    - { target: nsis, arch: [x64, arm64] }
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.finance
  target:
    - { target: dmg, arch: [x64, arm64] }

linux:
  category: Office;Finance
  syncDesktopName: true
  target:
    - { target: AppImage, arch: [x64, arm64] }
appImage:
  # The default is --no-sandbox.
  executableArgs: []

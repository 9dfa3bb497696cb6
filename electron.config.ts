// electron-builder's configuration. `npm run package` builds what it names, then runs it.
import { rmSync } from 'node:fs'
import path from 'node:path'
import type { Configuration } from 'electron-builder'
import { artifactName, oldElectron, packageFile, product } from './scripts/package/product'

const release: Configuration = {
  // Windows and macOS know an installation by this, so it must never change.
  appId: 'scala-type-tutor',
  productName: product.productName,
  extraMetadata: {
    productName: product.title,
    version: product.version,
    desktopName: `${product.name}.desktop`,
  },
  // Every package that the app uses is bundled into these.
  files: ['dist/{cli,desktop,preload}.cjs', 'dist/renderer', '!node_modules'],
  npmRebuild: false,
  // A JVM cannot read from the app's archive.
  extraResources: [
    { from: 'dist/resources', to: '.' },
    { from: 'lessons', to: 'lessons' },
    { from: 'docs', to: 'docs' },
    { from: 'LICENSE', to: 'LICENSE' },
  ],
  electronLanguages: ['en-US'],
  icon: 'renderer/icon.svg',
  electronFuses: {
    // `typetutor` needs it, to work without Node or a display. See docs/installing.md.
    runAsNode: true,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // The app keeps no cookies, and the key would cost a keychain prompt.
    enableCookieEncryption: false,
    grantFileProtocolExtraPrivileges: false,
    // Setting fuses breaks the signature without which Apple's processors run nothing.
    resetAdHocDarwinSignature: true,
  },
  linux: {
    target: 'dir',
    executableName: product.name,
    extraFiles: { from: packageFile('typetutor'), to: 'typetutor' },
    extraResources: { from: packageFile('apparmor-profile'), to: 'apparmor-profile' },
  },
  win: {
    target: 'nsis',
    artifactName: artifactName('windows', '-portable.${ext}'),
    extraFiles: { from: packageFile('typetutor.cmd'), to: 'typetutor.cmd' },
  },
  nsis: {
    artifactName: artifactName('windows', '-setup.${ext}'),
    include: packageFile('installer.nsh'),
    perMachine: true,
    oneClick: false,
    allowToChangeInstallationDirectory: true,
    // There is no updater, and these would cost size.
    differentialPackage: false,
    packElevateHelper: false,
  },
  mac: {
    target: 'dir',
    category: 'public.app-category.education',
    extraResources: { from: packageFile('typetutor'), to: 'typetutor' },
  },
  publish: null,
}

const testBuild: Configuration = {
  electronDist: oldElectron?.folder,
  electronVersion: oldElectron?.version,
  afterExtract({ appOutDir }) {
    // electron-builder removes it only from an Electron that it has downloaded itself.
    rmSync(path.join(appOutDir, 'resources', 'default_app.asar'), { force: true })
  },
}

export default oldElectron ? { ...release, ...testBuild } : release

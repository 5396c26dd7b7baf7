import { contextBridge, ipcRenderer } from 'electron';
import { CHOOSE_FILE_CHANNEL, type DesktopBridge } from '../api/desktop-bridge.ts';

const bridge: DesktopBridge = {
  chooseWorkspaceFile: (purpose) =>
    ipcRenderer.invoke(CHOOSE_FILE_CHANNEL, purpose) as Promise<string | null>,
};

contextBridge.exposeInMainWorld('outcryDesktop', bridge);

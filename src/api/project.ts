export { rootOf as root, repositoryOf as repository, configFolders } from "../trust/project";
export { isArmed as gitNeedsTrust, disarmedCall as disarmGit } from "../trust/git";
export { fileWithheld, bufferWithheld } from "../core/sharing";
export { folderFor as other, noteLink } from "../core/project_folder";

// The one list of features. To do without one, delete its line and its folder.
export { calls } from "@textrail/features/calls";
export { codes } from "@textrail/features/codes";
export { files } from "@textrail/features/files";
export { lookups } from "@textrail/features/lookups";
export { paging } from "@textrail/features/paging";

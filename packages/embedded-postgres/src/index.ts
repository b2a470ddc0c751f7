export { Cluster, hasCluster } from "./cluster.ts";
export { isPortFree } from "./port.ts";
export { type EmbeddedPostgres, startEmbeddedPostgres } from "./start.ts";

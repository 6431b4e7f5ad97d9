export { rscConfig as default } from './rsc-config';

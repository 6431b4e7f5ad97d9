export { Missing as default } from '../shop/shop/ui/missing';

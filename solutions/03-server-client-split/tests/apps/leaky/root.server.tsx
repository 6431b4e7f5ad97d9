import { Widget } from './widget.client';

export default function Root() {
  return <Widget />;
}

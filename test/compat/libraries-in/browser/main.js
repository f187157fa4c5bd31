import { ElUpload } from 'element-plus';
import { decodeJwt } from 'jose';
import $ from 'jquery';
import { createApp, h, ref } from 'vue';
import { describe } from '../describe.js';
import { save } from './legacy.js';

window.useJQuery = async () => {
  const order = await $.getJSON('/api/order');
  return { read: describe(order), wrote: await save(order) };
};

// The first upload's reply goes back as the fields of the second.
const order = ref();
window.uploads = [];
function onSuccess(reply) {
  window.uploads.push(order.value ? reply : describe(reply));
  order.value = reply;
}
createApp(() =>
  h(
    ElUpload,
    { action: order.value ? '/api/echo' : '/api/order', data: order.value, onSuccess },
    () => 'Upload',
  ),
).mount('#upload');

window.useBystanders = (text) =>
  [JSON.parse(text), decodeJwt(`e30.${btoa(text).replaceAll('=', '')}.`)].map(describe);

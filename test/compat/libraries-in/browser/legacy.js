// The user's own code. jQuery writes no JSON itself, so this file is named beside it.

import $ from 'jquery';

export const save = (order) =>
  $.post({ url: '/api/echo', contentType: 'application/json', data: JSON.stringify(order) });

import { layoutOf } from '../media-types.ts';
import { unquoteRequest } from '../text/quote.ts';
import { ExpansionBudget } from '../types/budget.ts';
import { byExchange, type Exchange, type HttpOptions } from './exchange.ts';

/**
 * For a request whose body the caller has already made JSON text. Its numbers are written as `ids`,
 * `money` and `fields` say, and nothing else changes. Text that is not JSON comes back as it is.
 */
export function requestTextConverter(
  options?: HttpOptions,
): (exchange: Exchange, contentType: string, text: string) => string {
  const settingsFor = byExchange(options, (settings) => ({ ...settings, jsonc: false }));
  return (exchange, contentType, text) => {
    if (layoutOf(contentType) !== 'document') return text;
    const settings = settingsFor(exchange);
    // A retry sends the text that `stringify` wrote, and must keep the quotes that it was asked for.
    const keepsQuotes = (settings.quote ?? 'never') !== 'never';
    if (!settings.root || keepsQuotes) return text;
    return unquoteRequest(text, settings, new ExpansionBudget());
  };
}

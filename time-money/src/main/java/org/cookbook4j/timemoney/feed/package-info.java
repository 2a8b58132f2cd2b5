/** Fetches and reads the exchange rate files of the ECB and the Bank of Canada. */
@NullMarked
package org.cookbook4j.timemoney.feed;

import org.jspecify.annotations.NullMarked;

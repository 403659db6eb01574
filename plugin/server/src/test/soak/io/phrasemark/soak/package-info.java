/** The soak test, as far as it is the same for every server. {@code .ci/soak} runs it. */
package io.phrasemark.soak;

/** JMH benchmarks of Phrasemark beside its peers. */
@NullMarked
package io.phrasemark.benchmarks;

import org.jspecify.annotations.NullMarked;

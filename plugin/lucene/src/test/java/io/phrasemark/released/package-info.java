/**
 * Programs that use the API of the last release, and nothing newer. {@code ReleasedProgramsIT}
 * compiles them against that release's jar. Add to them after a release; never change them to suit
 * new code.
 */
package io.phrasemark.released;

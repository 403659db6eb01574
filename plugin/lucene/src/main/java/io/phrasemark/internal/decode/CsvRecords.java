package io.phrasemark.internal.decode;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.phrasemark.internal.entries.Problems;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Streams RFC 4180 records that hold documents. Unlike a dictionary's rows, they are not cleaned.
 */
public final class CsvRecords {
  private final Iterator<CsvRecord> records;
  private long line;

  /** Starts on a text, which the caller closes. */
  public CsvRecords(Reader text, char separator) {
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)
            .iterator();
  }

  /** Returns the cells of the next record, or null at the end. */
  public @Nullable List<String> next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      line = record.getStartingLineNumber();
      return record.getFields();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new UnreadableTextException(
          "the record after line "
              + line
              + " is not valid CSV: "
              + Problems.excerpt(String.valueOf(cause.getMessage())));
    }
  }

  /** Returns the line on which the last record starts. */
  public long line() {
    return line;
  }
}

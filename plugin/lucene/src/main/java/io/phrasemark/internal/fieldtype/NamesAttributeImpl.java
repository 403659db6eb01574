package io.phrasemark.internal.fieldtype;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;

/** Lucene finds this implementation of {@link NamesAttribute} by its name. */
public final class NamesAttributeImpl extends AttributeImpl implements NamesAttribute {
  private List<NamesAttribute.Name> names = List.of();

  @Override
  public List<NamesAttribute.Name> names() {
    return names;
  }

  @Override
  public void setNames(List<NamesAttribute.Name> names) {
    this.names = names;
  }

  @Override
  public void clear() {
    names = List.of();
  }

  @Override
  public void copyTo(AttributeImpl target) {
    ((NamesAttribute) target).setNames(names);
  }

  /** Hosts write what is reflected into their responses, which have room for a string. */
  @Override
  public void reflectWith(AttributeReflector reflector) {
    reflector.reflect(
        NamesAttribute.class,
        "names",
        names.stream()
            .map(name -> TagTerms.readable(name.term()))
            .collect(Collectors.joining(" ")));
  }
}

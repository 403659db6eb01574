package io.phrasemark.internal.spread;

import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;

/** Lucene finds this implementation of {@link LabelAttribute} by its name. */
public final class LabelAttributeImpl extends AttributeImpl implements LabelAttribute {
  private boolean isLabel;
  private int hitLength;

  @Override
  public boolean isLabel() {
    return isLabel;
  }

  @Override
  public int hitLength() {
    return hitLength;
  }

  @Override
  public void setLabel(int hitLength) {
    this.isLabel = true;
    this.hitLength = hitLength;
  }

  @Override
  public void clear() {
    isLabel = false;
    hitLength = 0;
  }

  @Override
  public void copyTo(AttributeImpl target) {
    LabelAttributeImpl other = (LabelAttributeImpl) target;
    other.isLabel = isLabel;
    other.hitLength = hitLength;
  }

  @Override
  public void reflectWith(AttributeReflector reflector) {
    reflector.reflect(LabelAttribute.class, "label", isLabel);
    reflector.reflect(LabelAttribute.class, "hitLength", hitLength);
  }
}

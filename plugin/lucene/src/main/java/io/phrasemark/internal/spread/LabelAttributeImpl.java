package io.phrasemark.internal.spread;

import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;

/** Lucene finds this implementation of {@link LabelAttribute} by its name. */
public final class LabelAttributeImpl extends AttributeImpl implements LabelAttribute {
  private boolean isLabel;
  private int hitLength;
  private float share = 1;

  @Override
  public boolean isLabel() {
    return isLabel;
  }

  @Override
  public int hitLength() {
    return hitLength;
  }

  @Override
  public float share() {
    return share;
  }

  @Override
  public void setLabel(int hitLength, float share) {
    this.isLabel = true;
    this.hitLength = hitLength;
    this.share = share;
  }

  @Override
  public void clear() {
    isLabel = false;
    hitLength = 0;
    share = 1;
  }

  @Override
  public void copyTo(AttributeImpl target) {
    LabelAttributeImpl other = (LabelAttributeImpl) target;
    other.isLabel = isLabel;
    other.hitLength = hitLength;
    other.share = share;
  }

  @Override
  public void reflectWith(AttributeReflector reflector) {
    reflector.reflect(LabelAttribute.class, "label", isLabel);
    reflector.reflect(LabelAttribute.class, "hitLength", hitLength);
    reflector.reflect(LabelAttribute.class, "share", share);
  }
}

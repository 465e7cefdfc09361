"""What the recipes of lexica share."""

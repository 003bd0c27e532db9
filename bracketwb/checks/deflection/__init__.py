"""Deflection under service loads."""

from bracketwb.checks.deflection.limits import FURTHER, check, limit_at, limit_of, sway_factor

__all__ = ["FURTHER", "check", "limit_at", "limit_of", "sway_factor"]

"""Correct everyday programs for pyuno, all model-written. correct_test.py runs them.

Each public function is a snippet. It asserts that the office did what was wanted, and names as its
parameters what it needs of given.Office. A snippet is never changed to suit the checker.
"""

<app:problemPage name="failed"/>
